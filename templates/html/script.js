// The report reads without this. It adds the side panel, the search and the switch of theme.
(() => {
  const byId = (id) => document.getElementById(id);
  const [panel, shown, search, results] = ["panel", "shown", "search", "results"].map(byId);
  const mostResults = 30;
  let opener = null;
  let index = null;

  // A brief report has no derivations: there an element's id marks its diagram.
  const elementAt = (hash) => (hash.startsWith("#e-") ? byId(hash.slice(1))?.closest("article.element") : null);

  function mark(element) {
    document.querySelectorAll(".selected").forEach((node) => node.classList.remove("selected"));
    const nodes = element ? [...document.querySelectorAll(`.node[href="#${element.id}"]`)] : [];
    nodes.forEach((node) => node.classList.add("selected"));
    return nodes;
  }

  function open(element, reveal) {
    shown.replaceChildren(...element.cloneNode(true).childNodes);
    shown.className = "element";
    // The copy needs clipping paths of its own: the original may not be rendered.
    shown.querySelectorAll("[id]").forEach((path) => (path.id += "-shown"));
    shown.querySelectorAll("[clip-path]").forEach((part) => part.setAttribute("clip-path", part.getAttribute("clip-path").replace(")", "-shown)")));
    panel.hidden = false;
    panel.scrollTop = 0;
    const [node] = mark(element);
    if (reveal) node?.scrollIntoView({ block: "center", inline: "center" });
    keepClearOf(reveal ? node : opener);
    panel.focus({ preventScroll: true });
  }

  function keepClearOf(node) {
    const box = node?.matches(".node") ? node.getBoundingClientRect() : null;
    panel.classList.toggle("left", box !== null && box.left + box.width / 2 > innerWidth - panel.offsetWidth);
  }

  function close() {
    if (panel.hidden) return;
    panel.hidden = true;
    mark(null);
    if (elementAt(location.hash)) history.replaceState(null, "", location.pathname + location.search);
    opener?.focus({ preventScroll: true });
  }

  function follow() {
    const element = elementAt(location.hash);
    if (element) open(element, true);
    else close();
  }

  function find() {
    index ??= [...document.querySelectorAll("article.element")].map((element) => {
      const [name, text] = [element.querySelector("h3").firstChild?.textContent ?? "", element.querySelector(".text").textContent];
      return { id: element.id, name, text, words: `${element.querySelector("h3").textContent} ${text}`.toLowerCase() };
    });
    const query = search.value.trim().toLowerCase();
    const found = index.filter((entry) => query.split(/\s+/).every((word) => entry.words.includes(word)));
    found.sort((a, b) => (b.name.toLowerCase() === query) - (a.name.toLowerCase() === query));
    const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
    results.replaceChildren(...found.slice(0, mostResults).map((entry) => {
      const link = make("a", { href: `#${entry.id}` });
      link.append(make("b", { textContent: entry.name }), ` ${entry.text}`);
      return link;
    }), make("p", { textContent: `${found.length} found` }));
    results.hidden = query === "";
  }

  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    const element = link && elementAt(link.getAttribute("href"));
    if (event.target !== search) results.hidden = true;
    if (!element || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (!panel.contains(link)) opener = results.contains(link) ? search : link;
    history.pushState(null, "", `#${element.id}`);
    open(element, results.contains(link) || link.matches(".cell"));
  });

  document.addEventListener("keydown", (event) => {
    const choices = results.hidden ? [] : [search, ...results.querySelectorAll("a")];
    const position = choices.indexOf(document.activeElement);
    if (event.key === "Escape") {
      results.hidden = true;
      return close();
    }
    if (event.key === "/" && event.target !== search) search.focus();
    else if (event.key === "Enter" && position === 0) choices[1]?.click();
    else if (event.key === "ArrowDown" && position >= 0) choices[position + 1]?.focus();
    else if (event.key === "ArrowUp" && position > 0) choices[position - 1].focus();
    else return;
    event.preventDefault();
  });

  byId("theme").addEventListener("click", () => {
    const root = document.documentElement.dataset;
    root.theme = (root.theme ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light")) === "dark" ? "light" : "dark";
  });
  byId("close").addEventListener("click", close);
  search.addEventListener("input", find);
  addEventListener("popstate", follow);
  addEventListener("load", follow);
  // On a narrow screen a diagram scrolls sideways. Start it at its top element.
  if (!document.body.classList.contains("large")) {
    document.querySelectorAll(".diagram .scroll").forEach((frame) => {
      const [top, box] = [frame.querySelector(".node").getBoundingClientRect(), frame.getBoundingClientRect()];
      frame.scrollLeft = top.left + top.width / 2 - box.left - box.width / 2;
    });
  }
  document.querySelector(".tools").hidden = false;
})();
