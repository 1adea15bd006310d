/** A published rule that contradicts its own guide. */
export interface Erratum {
  id: string;
  published: string;
  intended: string;
  evidence: string;
}
