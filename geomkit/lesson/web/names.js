// Ties the names in the words to the objects in the picture.

/** @param {import("./lesson.js").Lesson} lesson */
export function listenToNames(lesson) {
  lesson.addEventListener("point", () => {
    document.body.classList.toggle("pointing", lesson.stage.pointed >= 0);
  });
}
