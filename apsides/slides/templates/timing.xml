{# One video: played when the slide opens, paused and resumed by a click on it. Node ids follow `used`. #}
{% from "parts.xml" import timing, toggle %}
{% set target %}<p:tgtEl><p:spTgt spid="{{ shape }}"/></p:tgtEl>{% endset %}
{% set at_once %}<p:stCondLst><p:cond delay="0"/></p:stCondLst>{% endset %}
{% macro command(id, type, preset, order, milliseconds, cover=none) %}
<p:par><p:cTn id="{{ id }}" fill="hold">{{ at_once }}<p:childTnLst>
  <p:par>
    <p:cTn id="{{ id + 1 }}" presetID="{{ preset }}" presetClass="mediacall" presetSubtype="0" fill="hold" nodeType="{{ type }}">
      {{ at_once }}
      <p:childTnLst>
        <p:cmd type="call" cmd="{{ order }}">
          <p:cBhvr><p:cTn id="{{ id + 2 }}" dur="{{ milliseconds }}" fill="hold"/>{{ target }}</p:cBhvr>
        </p:cmd>
      </p:childTnLst>
    </p:cTn>
  </p:par>
  {% if cover %}
  {# An entrance hides it from the start, which an exit alone would not, and the exit follows 1 ms later. #}
  {{ toggle(used + 13, cover, "entr", "withEffect") }}{{ toggle(used + 15, cover, "exit", "withEffect", 1) }}
  {% endif %}
</p:childTnLst></p:cTn></p:par>
{% endmacro %}
{% set media %}
    <p:video>
      <p:cMediaNode vol="80000">
        <p:cTn id="{{ used + 7 }}"{% if film.loop %} repeatCount="indefinite"{% endif %} fill="hold" display="0">
          <p:stCondLst><p:cond delay="indefinite"/></p:stCondLst>
        </p:cTn>
        {{ target }}
      </p:cMediaNode>
    </p:video>
    <p:seq concurrent="1" nextAc="seek">
      <p:cTn id="{{ used + 8 }}" restart="whenNotActive" fill="hold" evtFilter="cancelBubble" nodeType="interactiveSeq">
        <p:stCondLst><p:cond evt="onClick" delay="0">{{ target }}</p:cond></p:stCondLst>
        <p:endSync evt="end" delay="0"><p:rtn val="all"/></p:endSync>
        <p:childTnLst>
          <p:par><p:cTn id="{{ used + 9 }}" fill="hold">
            {{ at_once }}
            <p:childTnLst>{{ command(used + 10, "clickEffect", 2, "togglePause", 1) }}</p:childTnLst>
          </p:cTn></p:par>
        </p:childTnLst>
      </p:cTn>
      <p:nextCondLst><p:cond evt="onClick" delay="0">{{ target }}</p:cond></p:nextCondLst>
    </p:seq>
{% endset %}
{% call timing(used, media) %}
<p:par><p:cTn id="{{ used + 3 }}" fill="hold">
  <p:stCondLst>
    <p:cond delay="indefinite"/>
    <p:cond evt="onBegin" delay="0"><p:tn val="{{ used + 2 }}"/></p:cond>
  </p:stCondLst>
  <p:childTnLst>{{ command(used + 4, "afterEffect", 1, "playFrom(0.0)", [(1000 * film.seconds)|round|int, 1]|max, cover) }}</p:childTnLst>
</p:cTn></p:par>
{% endcall %}
