export { load } from "../box/+page.ts";
