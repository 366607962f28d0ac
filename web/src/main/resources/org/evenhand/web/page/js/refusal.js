/** An answer of "no", with the server's error document. */
export class Refusal extends Error {
  /** @param {string} message @param {Details} details */
  constructor(message, details = {}) {
    super(message);
    this.details = details;
  }
}
