/** The words of the file and the paper, and of the ways round a sandbox. */
export const exportWords = {
  assumptions: "Assumptions",
  currency: "Currency",
  "blocked.csv": "If no file was saved, copy this text into a .csv file",
  "blocked.print": "If printing did not start, open this address in a new tab and print there",
};
