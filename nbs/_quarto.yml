project:
  type: website
  output-dir: _docs

execute:
  enabled: false

lang: en-GB

format:
  html:
    theme: [default, _style.scss]
    include-after-body: _site.html
    highlight-style: github
    toc: true
    # Browsers draw MathML by themselves, so the mathematics needs no script and no other host.
    html-math-method: mathml
    # Markdown as on GitHub, so that one text serves both.
    from: markdown+gfm_auto_identifiers+lists_without_preceding_blankline-superscript-subscript-citations

website:
  title: paco_nb
  description: Ant colony optimisation explained in notebooks, and a fast travelling-salesman solver
  search: true
  page-navigation: true
  bread-crumbs: false
  sidebar:
    style: docked
    # The outer sections are open, and those inside them are shut. Each part of the book is an outer section.
    collapse-level: 2
    contents:
      - text: Start here
        href: index.ipynb
      - section: The paper
        contents: "0*.ipynb"
      - section: The solver
        contents: "1*.ipynb"
      - section: A day out
        contents: "2*.ipynb"
      - section: Using the package
        contents:
          - guide/how_to.ipynb
          - guide/plan_a_day.ipynb
          - guide/one_of_each.ipynb
          - guide/any_cost.ipynb
          - guide/variant.ipynb
          - section: Reference
            contents:
              - reference/index.ipynb
              - reference/solving.ipynb
              - reference/problems.ipynb
              - reference/results.ipynb
              - reference/methods.ipynb
              - reference/experiments.ipynb
              - reference/extending.ipynb
              - reference/colonies.ipynb
              - reference/book.ipynb
              - reference/command_line.ipynb
              - reference/files.ipynb
              - reference/formats.ipynb
              - reference/limits.ipynb
          - benchmarks/report.ipynb
          - guide/glossary.ipynb
          - guide/references.ipynb
      - section: For contributors
        contents:
          - guide/contributing.ipynb
          - section: Internals
            contents:
              - section: Core
                contents: "internals/core/*.ipynb"
              - section: Ant colonies
                contents: "internals/aco/*.ipynb"
              - section: Search
                contents: "internals/search/*.ipynb"
              - section: Proofs
                contents: "internals/proof/*.ipynb"
              - section: Conditions
                contents: "internals/conditions/*.ipynb"
              - section: "Conditions: sets"
                contents: "internals/conditions/sets/*.ipynb"
              - section: Reading
                contents: "internals/read/*.ipynb"
              - section: "Reading: formats"
                contents: "internals/read/formats/*.ipynb"
              - section: "Reading: values"
                contents: "internals/read/values/*.ipynb"
              - section: "Reading: meaning"
                contents: "internals/read/meaning/*.ipynb"
              - section: Writing
                contents: "internals/write/*.ipynb"
              - section: Plots
                contents: "internals/plot/*.ipynb"
              - section: Interface
                contents: "internals/api/*.ipynb"
              - section: Experiments
                contents: "internals/lab/*.ipynb"
              - section: Commands
                contents: "internals/cli/*.ipynb"
              - section: For the book
                contents: "internals/book/*.ipynb"
              - section: For the site
                contents: "internals/docs/*.ipynb"
              - section: Entry points
                contents: "internals/*.ipynb"
          - section: Checks
            contents: "checks/*.ipynb"
          - section: Benchmarking
            contents:
              - benchmarks/harness.ipynb
              - benchmarks/rivals.ipynb
              - benchmarks/colonies.ipynb
              - benchmarks/any_cost.ipynb
              - benchmarks/days.ipynb
              - benchmarks/cliffs.ipynb
              - benchmarks/crews.ipynb
              - benchmarks/sets.ipynb
              - benchmarks/day_rivals.ipynb
              - benchmarks/measures.ipynb
