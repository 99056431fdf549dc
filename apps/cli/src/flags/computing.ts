import { Option } from "commander";
import { wholeNumber } from "./parsers.js";

export function serverFlag(): Option {
  return new Option("--server <url>", "compute on a server; its key is read from ATEN_API_KEY");
}

export function threadsFlag(): Option {
  const description = "default: as many cores as the work can use";
  return new Option("--threads <count>", description).argParser(wholeNumber(1, 1024));
}
