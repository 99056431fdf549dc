export {
  claimName,
  compareNames,
  groupBy,
  numbering,
  obtain,
  sum,
} from "@aten-transit/core/pooling";
