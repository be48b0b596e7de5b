{# One click, at which a shape appears. Node ids follow `used`. #}
{% from "parts.xml" import timing, toggle %}
{% call timing(used) %}
<p:par><p:cTn id="{{ used + 3 }}" fill="hold">
  <p:stCondLst><p:cond delay="indefinite"/></p:stCondLst>
  <p:childTnLst><p:par><p:cTn id="{{ used + 4 }}" fill="hold">
    <p:stCondLst><p:cond delay="0"/></p:stCondLst>
    <p:childTnLst>{{ toggle(used + 5, shape, "entr", "clickEffect") }}</p:childTnLst>
  </p:cTn></p:par></p:childTnLst>
</p:cTn></p:par>
{% endcall %}
