<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
  {% for type, target in links %}
  <Relationship Id="rId{{ loop.index }}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/{{ type }}" Target="{{ target }}"/>
  {% endfor %}
</Relationships>
