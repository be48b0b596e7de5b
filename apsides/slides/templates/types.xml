{% set office = "application/vnd.openxmlformats-officedocument" %}
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
  <Override PartName="/ppt/presentation.xml" ContentType="{{ office }}.presentationml.presentation.main+xml"/>
  {% for name in settings %}
  <Override PartName="/ppt/{{ name }}.xml" ContentType="{{ office }}.presentationml.{{ name }}+xml"/>
  {% endfor %}
  <Override PartName="/ppt/theme/theme1.xml" ContentType="{{ office }}.theme+xml"/>
  <Override PartName="/ppt/slideMasters/slideMaster1.xml" ContentType="{{ office }}.presentationml.slideMaster+xml"/>
  {% for _ in layouts %}
  <Override PartName="/ppt/slideLayouts/slideLayout{{ loop.index }}.xml" ContentType="{{ office }}.presentationml.slideLayout+xml"/>
  {% endfor %}
</Types>
