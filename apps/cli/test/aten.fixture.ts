export { aten, folderWith, inTown, TOWN } from "@aten-transit/testing";
