{# Pieces of PresentationML that the other templates share. #}
{% macro namespaces() %}xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" xmlns:p="http://schemas.openxmlformats.org/presentationml/2006/main"{% endmacro %}

{% macro frame(box) %}
<a:xfrm><a:off x="{{ box.x }}" y="{{ box.y }}"/><a:ext cx="{{ box.width }}" cy="{{ box.height }}"/></a:xfrm>
{% endmacro %}

{% macro fill(colour) %}<a:solidFill><a:schemeClr val="{{ colour }}"/></a:solidFill>{% endmacro %}

{% macro tree() %}
<p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>
{% endmacro %}

{# The effect "Appear" (`kind` is "entr") or "Disappear" ("exit"). It takes the ids `id` and `id` + 1. #}
{% macro toggle(id, shape, kind, type, milliseconds=0) %}
<p:par>
  <p:cTn id="{{ id }}" presetID="1" presetClass="{{ kind }}" presetSubtype="0" fill="hold" nodeType="{{ type }}">
    <p:stCondLst><p:cond delay="{{ milliseconds }}"/></p:stCondLst>
    <p:childTnLst><p:set>
      <p:cBhvr>
        <p:cTn id="{{ id + 1 }}" dur="1" fill="hold"><p:stCondLst><p:cond delay="0"/></p:stCondLst></p:cTn>
        <p:tgtEl><p:spTgt spid="{{ shape }}"/></p:tgtEl>
        <p:attrNameLst><p:attrName>style.visibility</p:attrName></p:attrNameLst>
      </p:cBhvr>
      <p:to><p:strVal val="{{ 'visible' if kind == 'entr' else 'hidden' }}"/></p:to>
    </p:set></p:childTnLst>
  </p:cTn>
</p:par>
{% endmacro %}

{# A timing tree of one sequence, with the ids `used` + 1 and + 2. The caller gives its clicks. #}
{% macro timing(used, others="") %}
<p:timing {{ namespaces() }}>
  <p:tnLst><p:par><p:cTn id="{{ used + 1 }}" dur="indefinite" restart="never" nodeType="tmRoot"><p:childTnLst>
    <p:seq concurrent="1" nextAc="seek">
      <p:cTn id="{{ used + 2 }}" dur="indefinite" nodeType="mainSeq"><p:childTnLst>{{ caller() }}</p:childTnLst></p:cTn>
      <p:prevCondLst><p:cond evt="onPrev" delay="0"><p:tgtEl><p:sldTgt/></p:tgtEl></p:cond></p:prevCondLst>
      <p:nextCondLst><p:cond evt="onNext" delay="0"><p:tgtEl><p:sldTgt/></p:tgtEl></p:cond></p:nextCondLst>
    </p:seq>
    {{ others }}
  </p:childTnLst></p:cTn></p:par></p:tnLst>
</p:timing>
{% endmacro %}

{# With no box and no size, a placeholder takes both from the master. #}
{% macro placeholder(number, type, index, prompt, box=none, size=none, colour="tx1", anchor="t", align="l") %}
<p:sp>
  <p:nvSpPr>
    <p:cNvPr id="{{ number }}" name="{{ prompt }}"/>
    <p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr>
    <p:nvPr><p:ph type="{{ type }}"{% if index %} idx="{{ index }}"{% endif %}/></p:nvPr>
  </p:nvSpPr>
  <p:spPr>{% if box %}{{ frame(box) }}<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>{% endif %}</p:spPr>
  <p:txBody>
    {% if box %}
    <a:bodyPr lIns="0" tIns="0" rIns="0" bIns="0" anchor="{{ anchor }}"><a:normAutofit/></a:bodyPr>
    {% else %}
    <a:bodyPr/>
    {% endif %}
    <a:lstStyle>
      {% if size %}
      <a:lvl1pPr marL="0" indent="0" algn="{{ align }}">
        <a:buNone/><a:defRPr sz="{{ size * 100 }}">{{ fill(colour) }}</a:defRPr>
      </a:lvl1pPr>
      {% endif %}
    </a:lstStyle>
    {% if type == "sldNum" %}
    <a:p><a:fld id="{5A1DE500-0000-4000-8000-000000000001}" type="slidenum"><a:t>‹#›</a:t></a:fld></a:p>
    {% else %}
    <a:p><a:r><a:t>{{ prompt }}</a:t></a:r></a:p>
    {% endif %}
  </p:txBody>
</p:sp>
{% endmacro %}
