/** Sheets are read in the browser, and their readers would only weigh the server down. */
export const ssr = false;
