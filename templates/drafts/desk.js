"use strict";
const SOURCES = { whole: ".whole", section: ".section", command: "code" };

async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Some browsers keep the clipboard from a page that was opened from disk.
    const field = Object.assign(document.createElement("textarea"), { value: text, className: "unseen" });
    document.body.append(field);
    field.select();
    const done = document.execCommand("copy");
    field.remove();
    return done;
  }
}

for (const button of document.querySelectorAll("[data-copy]")) {
  const label = button.textContent;
  button.hidden = false;
  button.addEventListener("click", async () => {
    const source = button.closest(".draft, .command").querySelector(SOURCES[button.dataset.copy]);
    const outcome = await copy(source.textContent) ? "Скопировано" : "Не удалось скопировать";
    button.style.minWidth = `${button.offsetWidth}px`;
    button.textContent = document.getElementById("said").textContent = outcome;
    button.focus();
    setTimeout(() => { button.textContent = label; }, 2000);
  });
}

// Yesterday's desk would show today's deadline as tomorrow's.
const today = new Date().toLocaleDateString("sv", { timeZone: "Europe/Moscow" });
document.getElementById("stale").hidden = today === document.body.dataset.today;
