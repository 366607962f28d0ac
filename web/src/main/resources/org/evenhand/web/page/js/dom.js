// Views describe elements with h(), and patch() changes the document to match. Patching in place keeps the focus, the
// scroll position and half-typed text. Strings only ever become text nodes or attribute values, so a name stays text.

const described = new WeakMap();

/** Describes an element, as in h("li.chip", {key, onclick}, "text"). False and null children are left out. */
export function h(selector, ...rest) {
  const hasProperties = rest[0]?.constructor === Object && !("tag" in rest[0]);
  const properties = hasProperties ? { ...rest.shift() } : {};
  const [tag, ...classes] = selector.split(".");
  properties.class = [...classes, properties.class].filter(Boolean).join(" ") || null;
  return { tag, properties, children: rest };
}

/** Describes an element that is only built and patched when one of the values that it depends on has changed. */
export const unlessSame = (tag, key, inputs, build) => ({ tag, properties: { key }, inputs, build });

/** Makes an element's children match a description. Children are paired by `key`, or else by their position. */
export function patch(parent, children) {
  const wanted = identified(children);
  const present = new Map();
  for (const node of [...parent.childNodes]) {
    const identity = described.get(node)?.identity;
    if (wanted.has(identity)) present.set(identity, node);
    else node.remove();
  }
  let next = parent.firstChild;
  for (const [identity, child] of wanted) {
    const node = present.get(identity) ?? (child.tag ? document.createElement(child.tag) : new Text());
    if (node === next) next = next.nextSibling;
    else parent.insertBefore(node, next);
    const before = described.get(node);
    if (child.inputs?.every((input, position) => input === before?.inputs?.[position])) continue;
    const built = child.build?.() ?? child;
    if (built.tag) update(node, built, before?.properties ?? {});
    else if (node.data !== built) node.data = built;
    described.set(node, { identity, properties: built.properties, inputs: child.inputs });
  }
}

function identified(children, path = "", found = new Map()) {
  children.forEach((child, position) => {
    if (Array.isArray(child)) identified(child, `${path}${position}.`, found);
    else if (child?.tag) found.set(`${child.tag} ${path}${child.properties.key ?? position}`, child);
    else if (child || child === 0) found.set(`#text ${path}${position}`, String(child));
  });
  return found;
}

function update(element, { properties, children }, before) {
  patch(element, children);
  for (const name of new Set([...Object.keys(before), ...Object.keys(properties)])) {
    const value = properties[name];
    if (name === "value") {
      const isBeingTyped = element === document.activeElement && value === before.value;
      if (!isBeingTyped && element.value !== String(value ?? "")) element.value = value ?? "";
    } else if (name === "checked" || name.startsWith("on")) {
      element[name] = value ?? null;
    } else if (name !== "key" && value !== before[name]) {
      setAttribute(element, name, value);
    }
  }
}

function setAttribute(element, name, value) {
  if (name.startsWith("--")) element.style.setProperty(name, value);
  else if (name.startsWith("aria-") && value != null) element.setAttribute(name, value);
  else if (value == null || value === false) element.removeAttribute(name);
  else element.setAttribute(name, value === true ? "" : value);
}
