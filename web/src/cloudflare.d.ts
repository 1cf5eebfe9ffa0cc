// The Workers types clash with the DOM's, so the one binding that the pages use is declared here.
declare module "cloudflare:workers" {
  export const env: { API: { fetch(request: Request): Promise<Response> } };
}
