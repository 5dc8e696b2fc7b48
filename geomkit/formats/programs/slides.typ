// Slides of 16:9. The picture takes the most room that it can, and the words stand beside it.
// The notes that find no room there go on further slides, in two columns under the same heading.

#import "blocks.typ": aside, bookmark, drawn, equation, spans, squeezed, styled

#let data = json(bytes(sys.inputs.data))
#let (width, height) = (320mm, 180mm)
#let (margin, gap, heading-height) = (8mm, 7mm, 19mm)
#let (most-wide, most-tall) = data.picture-room.map(side => side * 1mm)
#let inside = width - 2 * margin
#let sizes = (18pt, 16pt, 14.5pt, 13pt) // of the words: the largest that needs no further slide

#let words(notes, size, width) = {
  set text(size: size)
  set par(leading: 0.55em, spacing: 0.9em)
  context for note in notes {
    set text(fill: rgb(note.colour))
    if "sides" in note {
      equation(note, (width: width, height: most-tall), indent: 0mm)
    } else {
      par(spans(note.text, width: width) + if note.remark != () { " " + h(1fr) + box(aside(spans(note.remark))) })
    }
  }
}

#let headed(title) = place(top + left, dx: margin, dy: margin, {
  squeezed(text(size: 19pt, par(leading: 0.45em, title)), inside, heading-height - 3mm)
})

#set document(date: none)
#show: styled.with(sizes.last(), data.language)
#set page(width: width, height: height)
#set page(margin: (x: margin, top: margin + heading-height, bottom: height - margin - heading-height - most-tall))

#for slide in data.slides {
  let (picture, notes) = (slide.picture, slide.notes)
  let (wide, tall) = (picture.width * 1mm, picture.height * 1mm)
  let share = calc.min(if notes == () { inside } else { most-wide } / wide, most-tall / tall, data.most-enlarged)
  let column = inside - wide * share - gap
  context {
    let fits(count, size) = measure(words(notes.slice(0, count), size, column), width: column).height < most-tall - 2mm
    let count = range(notes.len()).find(count => not fits(count + 1, sizes.last()))
    let size = sizes.find(size => size == sizes.last() or (count == none and fits(notes.len(), size)))
    let foot = place(bottom + left, dx: margin, dy: -3mm, text(size: 9pt, aside(data.scaled)))
    page(background: headed(spans(slide.heading)) + foot, {
      bookmark(slide.name)
      place(drawn(picture, width: wide * share, height: tall * share))
      if notes != () {
        place(dx: inside - column, dy: 2mm, block(width: column, words(notes.slice(0, count), size, column)))
      }
    })
    if count != none {
      set columns(gutter: 2 * gap)
      page(background: headed(spans(slide.heading) + " " + aside(data.continued)), columns: 2, {
        words(notes.slice(count), size, inside / 2 - gap)
      })
    }
  }
}
