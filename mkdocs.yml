# Settings for the prose pages. `lishu build` renders their Jinja, adds the navigation, and runs MkDocs.
site_name: 曆書 lishu
site_description: Chinese almanacs, computed by the court's own arithmetic
strict: true

theme:
  name: material
  # For Zensical, which is to follow Material.
  variant: classic
  font: false
  favicon: assets/favicon.svg
  features:
    - navigation.footer
    - navigation.prune

extra:
  generator: false

extra_css:
  - assets/fonts/han.css
  - assets/css/palette.css
  - assets/css/common.css
  - assets/css/prose.css
  - assets/css/home.css
  - assets/css/find.css

# The site has a search of its own, which needs no cutting of Chinese into words.
plugins: []

markdown_extensions:
  - admonition
  - attr_list
  - def_list
  - footnotes
  - md_in_html
  - smarty
  - tables
  - toc:
      permalink: true
      toc_depth: 3

validation:
  anchors: warn
  # The year pages are not MkDocs' own. A test follows every link of the built site.
  unrecognized_links: ignore
