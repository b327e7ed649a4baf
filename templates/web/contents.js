// The headings, always at hand in the bar.

function listHeadings() {
  const headings = [...document.querySelectorAll(".chapter > h1, .chapter > h2[id], .chapter > h3[id]")];
  bar.querySelector(".outline")?.remove();
  if (headings.length < 2) return;
  const contents = element("details", "outline"), links = element("nav", "");
  for (const heading of headings) {
    const link = said("a", heading.tagName, heading.textContent);
    link.href = `#${heading.id || heading.parentElement.id}`;
    links.append(link);
  }
  links.addEventListener("click", () => (contents.open = false));
  contents.append(said("summary", "", words.contents), links);
  help.before(contents);
}

listHeadings();
