// The look of an exhibit. Its content arrives as data from pdf_layout.py, and is never evaluated.

#let exhibit = json(bytes(sys.inputs.exhibit))
#let words = exhibit.words
#let size(name) = exhibit.sizes.at(name) * 1pt

#let accent = rgb("#174a7c")
#let muted = luma(80)
#let hairline = 0.4pt + luma(185)
#let tones = (
  info: (ink: accent, wash: rgb("#e8f1fa")),
  pass: (ink: rgb("#14592b"), wash: rgb("#e2f4e7")),
  warn: (ink: rgb("#6b4400"), wash: rgb("#fdf1d3")),
  fail: (ink: rgb("#951b1b"), wash: rgb("#fde7e7")),
)

#let inline(part) = {
  if type(part) == str { return part }
  if type(part) == array { return part.map(inline).join(default: "") }
  let body = inline(part.body)
  if part.kind == "box" {
    box(body)
  } else if part.kind == "subscript" {
    sub(body)
  } else if part.kind == "strong" {
    strong(body)
  } else if part.kind == "link" {
    link(part.target, text(fill: accent, body))
  } else if part.kind == "badge" {
    let (ink, wash) = tones.at(part.tone)
    let label = text(fill: ink, weight: "bold", body)
    box(fill: wash, stroke: 0.5pt + ink, radius: 2pt, inset: (x: 0.4em), outset: (y: 0.22em), label)
  }
}

#let ruled(data, ..arguments) = {
  set text(size: data.size * 1pt)
  set par(leading: 0.5em)
  set table.cell(breakable: data.long-rows)
  block(breakable: data.long, table(
    columns: data.widths.map(width => width * 1pt),
    inset: (x: data.padding * 1pt, y: 0.45em),
    stroke: (x: none, y: hairline),
    ..arguments,
  ))
}

#let bold(part) = text(weight: "bold", inline(part))

#let across(data, ..arguments) = table.cell(colspan: data.widths.len(), align: left, ..arguments)

// A row of one cell is a subheading, which repeats where its rows run on to another page.
#let cells(data, y, row) = if row.len() < data.widths.len() {
  table.header(level: 2, across(data, fill: luma(247), inline(row.first())))
} else if y in data.marked {
  row.map(cell => table.cell(fill: tones.info.wash, bold(cell)))
} else {
  row.map(inline)
}

#let draw = (
  heading: data => heading(level: data.level, inline(data.body)),
  paragraph: data => block(sticky: data.sticky, par(inline(data.body))),
  bullets: data => list(indent: 4pt, spacing: 0.75em, ..data.items.map(inline)),
  note: data => block(
    width: 100%,
    inset: (x: 9pt, y: 7pt),
    fill: tones.at(data.tone).wash,
    stroke: (left: 2.5pt + tones.at(data.tone).ink),
    breakable: data.long,
    inline(data.body),
  ),
  facts: data => ruled(data, ..data.rows.map(((label, value)) => (bold(label), inline(value))).flatten()),
  table: data => ruled(
    data,
    align: range(data.widths.len()).map(x => if x in data.numeric { right } else { left }),
    table.header(
      ..if "title" in data {
        (across(data, stroke: (top: none), inset: (x: 0pt), text(size: size("body"), inline(data.title))),)
      },
      table.hline(stroke: 0.7pt + accent),
      ..data.header.map(cell => table.cell(fill: luma(236), bold(cell))),
    ),
    ..data.rows.enumerate().map(((y, row)) => cells(data, y, row)).flatten(),
  ),
  figure: data => context {
    let drawing = image.with(bytes(data.svg), format: "svg", alt: data.alt)
    let natural = measure(drawing(width: 260pt))
    let width = natural.width * calc.min(1, 0.7 * page.height / natural.height)
    block(width: 100%, breakable: false, inset: (y: 4pt), align(center, {
      drawing(width: width)
      block(above: 6pt, text(size: 0.9em, fill: muted, inline(data.caption)))
    }))
  },
  signatures: data => block(breakable: false, for role in data.roles {
    let blank(label) = block(width: 100%, stroke: (top: 0.5pt), inset: (top: 3pt), text(size: size("margin"), label))
    block(breakable: false, above: 18pt, {
      bold(role)
      grid(columns: (3fr, 2fr), column-gutter: 24pt, inset: (top: 24pt), ..words.signature.map(blank))
    })
  }),
  page-break: _ => pagebreak(weak: true),
)

#set document(
  title: exhibit.name,
  date: if exhibit.date != none {
    let (year, month, day) = exhibit.date
    datetime(year: year, month: month, day: day)
  },
)

// Ligatures, hyphenation and substituted subscripts would each change the text that a search sees.
#set text(
  font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono", "Noto Serif CJK SC", "Noto Sans CJK SC"),
  size: size("body"),
  lang: exhibit.language,
  dir: ltr,
  ligatures: false,
  hyphenate: false,
)
#set sub(typographic: false, size: 0.75em, baseline: 0.2em)
#set par(leading: 0.58em, spacing: 1em)

#set page(
  width: exhibit.page.width * 1pt,
  height: exhibit.page.height * 1pt,
  margin: (x: exhibit.page.margin * 1pt, top: 72pt, bottom: 64pt),
  header: context if here().page() > 1 {
    set text(size: size("margin"), fill: muted)
    grid(
      columns: (1fr, auto),
      column-gutter: 18pt,
      inset: (bottom: 5pt),
      align: bottom,
      inline(exhibit.header),
      [#words.page #here().page() #words.of #counter(page).final().first()],
      grid.hline(stroke: hairline),
    )
  },
  footer: text(size: size("margin"), fill: muted, inline(exhibit.footer)),
  // In front, because shaded rows and figures would hide it.
  foreground: if exhibit.watermark != "" {
    context {
      let mark = text.with(weight: "bold", fill: luma(0).transparentize(91%), exhibit.watermark)
      let scale = calc.min(12, 520pt / calc.max(1pt, measure(mark(size: 10pt)).width))
      rotate(-45deg, box(width: 560pt, mark(size: 10pt * scale)))
    }
  },
)

#set heading(numbering: "1.1")
#show heading: set text(fill: accent, size: size("body"))
#show heading: set block(above: 1.4em, below: 0.75em)
#show heading.where(level: 1): set text(size: size("heading"))
#show heading.where(level: 2): set text(size: 11.5pt)
#show heading.where(level: 3): set heading(numbering: none)
#show heading.where(level: 3): set text(fill: black)
#show outline.entry.where(level: 1): set block(above: 0.8em)

#{
  if "logo" in sys.inputs {
    context {
      let natural = measure(image(sys.inputs.logo, height: 60pt))
      image(sys.inputs.logo, height: 60pt * calc.min(1, 220pt / natural.width))
    }
  }
  v(1fr)
  block(text(size: size("title"), fill: accent, bold(exhibit.title)))
  block(above: 16pt, text(size: size("subtitle"), fill: muted, inline(exhibit.subtitle)))
  block(above: 18pt, below: 24pt, line(length: 100%, stroke: 1.5pt + accent))
  (draw.facts)(exhibit.facts)
  v(2fr)
  pagebreak(weak: true)

  if exhibit.blocks.any(data => data.kind == "heading" and data.level <= 2) {
    block(below: 2.2em, outline(title: words.contents, depth: 2))
  }
  for data in exhibit.blocks { draw.at(data.kind)(data) }
}
