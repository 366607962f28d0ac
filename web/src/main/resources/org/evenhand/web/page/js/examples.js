// The examples that the first step offers. The guides use the same files.

/** @type {Example[]} */
export const EXAMPLES = [
  {
    key: "projects",
    title: "Student projects",
    about: "A form's export: 24 students each chose four of nine projects.",
    file: "project-choices.csv",
    sideFiles: { items: "projects.csv" },
    situation: "places",
  },
  {
    key: "reviews",
    title: "Conference reviews",
    about: "Bids from HotCRP: 10 reviewers, 18 papers and some conflicts.",
    file: "review-preferences.csv",
    situation: "reviews",
  },
  {
    key: "estate",
    title: "An estate",
    about: "Four heirs each ranked twelve things from a house.",
    file: "estate.csv",
    situation: "things",
  },
];
