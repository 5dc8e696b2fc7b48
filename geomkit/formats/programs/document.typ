// A document, with its title and numbered pages.

#import "blocks.typ": aside, bold-spans, each-shown, styled

#let data = json(bytes(sys.inputs.data))
#let (width, height) = data.paper.map(side => side * 1mm)
#let margin = (x: calc.clamp((data.paper.first() - 170) / 2, 10, 20) * 1mm, top: 18mm, bottom: 20mm)
#let room = (width: width - 2 * margin.x, height: height - margin.top - margin.bottom)

#set document(title: data.plain-title, date: none)
#show: styled.with(10.5pt)
#set page(width: width, height: height, margin: margin)
#set page(footer: context align(center, aside(counter(page).display())))

#block(below: 1.4em, text(size: 17pt, par(leading: 0.5em, bold-spans(data.title))))
#context each-shown(data.blocks, room).join()
