// Makes elements. Whatever a project or a file says goes in as text, and never as markup.

/** `name` is a tag with its classes, as "button.primary". An empty child is left out. */
export function h(name, properties = {}, ...children) {
  const [tag, ...classes] = name.split("."), element = document.createElement(tag);
  element.classList.add(...classes);
  fill(element, ...children);
  for (const [key, value] of Object.entries(properties)) {
    if (key === "role" || key.includes("-")) element.setAttribute(key, value);
    else element[key] = value;
  }
  return element;
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(Boolean));
}

export const button = (label, onclick, look = "plain") => h(`button.${look}`, { type: "button", onclick }, label);

export const option = ({ value, label }) => h("option", { value }, label);

export const select = (options, properties) => h("select", properties, options.map(option));

export const labelled = (label, control) => h("label.labelled", {}, h("span", {}, label), control);

export const capitalised = (text) => text.replace(/^[a-z]/, (letter) => letter.toUpperCase());

export const pause = (milliseconds) => new Promise((later) => setTimeout(later, milliseconds));
