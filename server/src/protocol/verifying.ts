/** The verdict on a model or a proof that came from elsewhere. */
export interface Verified {
  readonly valid: boolean;
  readonly message: string;
}
