import { type ClientOptions, Http } from "./http.js";
import { Jobs } from "./jobs.js";
import type { MatrixFileOptions, MatrixJob, MatrixJson, MatrixRequest } from "./matrices.js";
import { Networks } from "./networks.js";

/** An aten server: each property is one of its collections. */
export class AtenClient {
  readonly networks: Networks;
  readonly matrices: Jobs<MatrixRequest, MatrixJson, MatrixFileOptions, MatrixJob>;

  /** `url` is the server's address, with its base path if it has one, and without `/v1`. */
  constructor(url: string | URL, options: ClientOptions = {}) {
    const http = new Http(url, options);
    this.networks = new Networks(http);
    this.matrices = new Jobs(http, "matrices");
  }
}
