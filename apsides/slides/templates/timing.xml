{# One video: played when the slide opens, paused and resumed by a click on it. Node ids follow `used`. #}
{% from "parts.xml" import namespaces %}
{% set target %}<p:tgtEl><p:spTgt spid="{{ shape }}"/></p:tgtEl>{% endset %}
{% set at_once %}<p:stCondLst><p:cond delay="0"/></p:stCondLst>{% endset %}
{% macro call(id, type, preset, command, milliseconds) %}
<p:par><p:cTn id="{{ id }}" fill="hold">{{ at_once }}<p:childTnLst>
  <p:par>
    <p:cTn id="{{ id + 1 }}" presetID="{{ preset }}" presetClass="mediacall" presetSubtype="0" fill="hold" nodeType="{{ type }}">
      {{ at_once }}
      <p:childTnLst>
        <p:cmd type="call" cmd="{{ command }}">
          <p:cBhvr><p:cTn id="{{ id + 2 }}" dur="{{ milliseconds }}" fill="hold"/>{{ target }}</p:cBhvr>
        </p:cmd>
      </p:childTnLst>
    </p:cTn>
  </p:par>
</p:childTnLst></p:cTn></p:par>
{% endmacro %}
<p:timing {{ namespaces() }}>
  <p:tnLst><p:par><p:cTn id="{{ used + 1 }}" dur="indefinite" restart="never" nodeType="tmRoot"><p:childTnLst>
    <p:seq concurrent="1" nextAc="seek">
      <p:cTn id="{{ used + 2 }}" dur="indefinite" nodeType="mainSeq"><p:childTnLst>
        <p:par><p:cTn id="{{ used + 3 }}" fill="hold">
          <p:stCondLst>
            <p:cond delay="indefinite"/>
            <p:cond evt="onBegin" delay="0"><p:tn val="{{ used + 2 }}"/></p:cond>
          </p:stCondLst>
          <p:childTnLst>{{ call(used + 4, "afterEffect", 1, "playFrom(0.0)", [(1000 * film.seconds)|round|int, 1]|max) }}</p:childTnLst>
        </p:cTn></p:par>
      </p:childTnLst></p:cTn>
      <p:prevCondLst><p:cond evt="onPrev" delay="0"><p:tgtEl><p:sldTgt/></p:tgtEl></p:cond></p:prevCondLst>
      <p:nextCondLst><p:cond evt="onNext" delay="0"><p:tgtEl><p:sldTgt/></p:tgtEl></p:cond></p:nextCondLst>
    </p:seq>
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
            <p:childTnLst>{{ call(used + 10, "clickEffect", 2, "togglePause", 1) }}</p:childTnLst>
          </p:cTn></p:par>
        </p:childTnLst>
      </p:cTn>
      <p:nextCondLst><p:cond evt="onClick" delay="0">{{ target }}</p:cond></p:nextCondLst>
    </p:seq>
  </p:childTnLst></p:cTn></p:par></p:tnLst>
</p:timing>
