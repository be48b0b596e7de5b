{% from "parts.xml" import namespaces, fill, tree, placeholder %}
<p:sldMaster {{ namespaces() }}>
  <p:cSld>
    <p:bg><p:bgPr>{{ fill("bg1") }}<a:effectLst/></p:bgPr></p:bg>
    <p:spTree>
      {{ tree() }}
      {{ placeholder(2, "title", 0, word("prompt.title"), mm(17, 8, 304, 18), anchor="ctr") }}
      {{ placeholder(3, "body", 1, word("prompt.text"), mm(17, 32, 304, 142)) }}
      {{ placeholder(4, "sldNum", 4, word("prompt.number"), mm(311, 180, 20, 6), 11, "accent4", "ctr", "r") }}
    </p:spTree>
  </p:cSld>
  <p:clrMap
    {% for pair in (1, 2) %}
    bg{{ pair }}="{{ 'dk' if look.dark else 'lt' }}{{ pair }}" tx{{ pair }}="{{ 'lt' if look.dark else 'dk' }}{{ pair }}"
    {% endfor %}
    {% for n in range(1, 7) %} accent{{ n }}="accent{{ n }}"{% endfor %} hlink="hlink" folHlink="folHlink"/>
  <p:sldLayoutIdLst>
    {% for _ in layouts %}
    <p:sldLayoutId id="{{ 2147483648 + loop.index }}" r:id="rId{{ loop.index }}"/>
    {% endfor %}
  </p:sldLayoutIdLst>
  <p:txStyles>
    <p:titleStyle>
      <a:lvl1pPr algn="l"><a:buNone/><a:defRPr sz="3000">{{ fill("tx1") }}<a:latin typeface="+mj-lt"/></a:defRPr></a:lvl1pPr>
    </p:titleStyle>
    <p:bodyStyle>
      {% for size in (2400, 2000, 1800, 1800, 1800) %}
      <a:lvl{{ loop.index }}pPr marL="{{ 324000 * loop.index }}" indent="-324000" algn="l">
        <a:spcBef><a:spcPts val="600"/></a:spcBef><a:buChar char="•"/>
        <a:defRPr sz="{{ size }}">{{ fill("tx1") }}<a:latin typeface="+mn-lt"/></a:defRPr>
      </a:lvl{{ loop.index }}pPr>
      {% endfor %}
    </p:bodyStyle>
    <p:otherStyle>
      <a:lvl1pPr><a:defRPr sz="1800">{{ fill("tx1") }}<a:latin typeface="+mn-lt"/></a:defRPr></a:lvl1pPr>
    </p:otherStyle>
  </p:txStyles>
</p:sldMaster>
