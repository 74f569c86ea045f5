// Brings the tables that many years have in common into this year's page. Without this script, links lead to them.

const waiting = [...document.querySelectorAll(".shared")];
const response = await fetch(waiting[0].querySelector("a").pathname);
if (response.ok) {
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  for (const each of waiting) each.replaceWith(...page.querySelector(`[data-table="${each.id}"]`).children);
  document.getElementById(location.hash.slice(1))?.scrollIntoView();
}
