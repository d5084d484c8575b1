"use strict";
(() => {
  const SHOWN = 100;
  const CYRILLIC = "авекмнорстух", LATIN = "abekmhopctyx";

  // Letters that look alike in the two alphabets become one, as do е and ё and all dashes.
  const fold = text => text.normalize("NFC").toLowerCase().replace(/ё/g, "е").replace(/[‐-―−]/g, "-")
    .replace(/[авекмнорстух]/g, letter => LATIN[CYRILLIC.indexOf(letter)]);

  // A Russian word loses its ending, so that «выплаты» finds «выплата». A code or a number never does.
  const stem = word => /^[а-яё]{5,}$/i.test(word) ? word.replace(/(ами|ями|ого|его|ов|ей|ам|ах|ом|[аеиоуыэюяйь]{1,2})$/i, "") : word;

  // A bare number must stand alone: coupon 1 is not coupon 12, nor a digit of a date.
  function matcher(word) {
    const folded = fold(stem(word));
    if (!/^\d{1,3}$/.test(word)) return text => text.includes(folded);
    const alone = new RegExp(`(^|[\\s(])${folded}($|[\\s),])|-${folded}($|\\s)`);
    return text => alone.test(text);
  }

  const { records, words } = window.SEARCH_INDEX;
  const more = words.map(fold);
  const texts = records.map(([, title, about, extra]) => `${fold(`${title} ${about}`)} ${more[extra]}`);
  const form = document.getElementById("search");
  const found = document.getElementById("found");
  const results = document.getElementById("results");

  function row([address, title, about]) {
    const item = document.createElement("li"), link = document.createElement("a"), line = document.createElement("span");
    link.href = address.split("/").map(encodeURIComponent).join("/");
    link.textContent = title;
    line.textContent = about;
    item.append(link, line);
    return item;
  }

  function search() {
    const matchers = form.q.value.split(/[\s«»",;№]+/).filter(Boolean).map(matcher);
    const hits = matchers.length ? records.filter((_, at) => matchers.every(matches => matches(texts[at]))) : [];
    results.replaceChildren(...hits.slice(0, SHOWN).map(row));
    found.textContent = !matchers.length ? "" : !hits.length ? "Ничего не найдено."
      : `Найдено: ${hits.length}${hits.length > SHOWN ? `, показаны первые ${SHOWN}` : ""}.`;
  }

  form.q.value = new URLSearchParams(location.search).get("q") || "";
  form.addEventListener("input", search);
  form.hidden = false;
  search();
})();
