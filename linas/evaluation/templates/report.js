// The page reads the same without this script, which only filters and sorts the sentences.
const [controls, search, feature, order, count, list] =
  ["controls", "search", "feature", "order", "count", "sentences"].map((id) => document.getElementById(id));
const sentences = [...list.children];
const texts = sentences.map((sentence) =>
  [...sentence.querySelectorAll(".english, .say, .reference")].map((part) => part.textContent).join("").toLowerCase());

function filter() {
  const wanted = search.value.trim().toLowerCase();
  sentences.forEach((sentence, index) => {
    sentence.hidden = !texts[index].includes(wanted) || !sentence.dataset.features.includes(feature.value);
  });
  count.value = `${sentences.filter((sentence) => !sentence.hidden).length} of ${sentences.length}`;
}

function sort() {
  const key = order.value;
  const sorted = key ? [...sentences].sort((a, b) => b.dataset[key] - a.dataset[key]) : sentences;
  sorted.forEach((sentence) => list.append(sentence));
}

search.addEventListener("input", filter);
feature.addEventListener("change", filter);
order.addEventListener("change", sort);
controls.addEventListener("submit", (event) => event.preventDefault());
controls.hidden = false;
filter();
