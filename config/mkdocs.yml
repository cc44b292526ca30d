# The manual's site. .ci/site adds the pages, and takes their order from the README's table.
site_name: irpkit
use_directory_urls: false
strict: true
theme:
  name: material
  font: false
  features: [navigation.top, search.highlight]
extra_css: [site.css]
markdown_extensions:
  - tables
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      permalink: true
      # The anchors that GitHub makes, so that one link serves both.
      slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}
