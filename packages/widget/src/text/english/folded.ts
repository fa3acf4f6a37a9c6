/** The words of the form's folded sections. */
export const foldedWords = {
  "subject.payments": "Payments over time",
  "subject.costs": "Inflation and costs",
  "subject.uncertainty": "Uncertainty",
  "subject.method": "How interest is counted",
  "subject.dates": "Dates",
  "form.eventsHelp": "Add what changes along the way. Times are years from the start.",
  "form.datedEventsHelp": "Add what changes along the way.",
  "form.showMore": "Show more ({n} left)",
  "form.drawDown": "Then draw down",
  "form.share": "Share of the balance",
  "form.shareAYear": "Share taken a year",
  "form.on": "On",
  "form.from": "From",
  "event.after": "{what}, after {start}",
  "event.between": "{what}, from {start} to {end}",
  "event.on": "{what}, {start}",
};
