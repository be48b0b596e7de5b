"""A note of each kind. `no.png` is an image that the note's own program does not show."""

import json

MYST = """---
substitutions:
  logo: |
    ```{image} z.png
    ```
---
# Cours {{ logo }}
```{figure} img/a.png
:name: fig-a

La base ![](b.png)
```
:::{image} c.svg
:::
`````{tab-set}
::::{tab-item} Un
:sync: un
- ```{image} d.png
  ```
::::
````{tab-item} Deux
![Légende][later]
```python
![](no.png)
```
````
`````
```{eval-rst}
.. figure:: f.png
   :width: 50%
```
:::{figure-md} label
<img src="g.png">

Légende
:::
```{card} Titre
:img-top: h.png
```
```{raw} html
<img src="i.png">
```
% ![](no.png)
````{code-block} md
```{image} no.png
```
````
:::{code-block} md
![](no.png)
:::
````md
```{image} no.png
```
````

[later]: e.png
"""
MKDOCS = """!!! note "Rappel"

    ![](a.png){ width="300" }

    ???+ tip
        ![](b.png#only-light)

            ![](no.png)

=== "Un"

    ```
    ![](no.png)
    ```

=== "Deux"

\t![](c.png)

1. Liste

    !!! example ""

        ![](mon schéma.png "Titre")

<figure markdown="span">
  ![Légende](e.png)
</figure>

Texte[^1]

    ![](no.png)

[^1]: ![](f.png)
"""
OBSIDIAN = """> [!tip]- Titre ![[a.png]]
> > [!note]
> > ![[b.png|200]]

````ad-note
title: Rappel

![[c.png]]
```ad-tip
![](d.png)
```
%% ![[no.png]] %%
````
::: {.callout-note}
% de réussite : ![](e.png) \\includegraphics[width=3cm]{f.png} `\\includegraphics{no.png}`
:::
"""
RST = r"""Cours
=====

.. image:: img/a.png
   :alt: no.png

.. Figure::
   img/
   b.png

   Légende.

.. |c| image:: mon\ schéma.png

.. note:: Rappel

   - .. image:: d.svg

.. list-table::

   * - .. image:: e.png
     - Texte

+------------------+------------------+
| .. image:: f.png | .. image:: g.png |
+------------------+------------------+

.. un commentaire
   .. image:: no.png

..
   .. image:: no.png

Un exemple ::

   .. image:: no.png

.. code-block:: rst

   .. image:: no.png

On écrit ``.. image:: no.png``. Voir |c|.

.. raw:: html

   <img src="h.png">
"""
TYPST = r"""#set image(width: 1cm)
#let dessin = image("a.png") // image("no.png")
#dessin Un écran de 5" : #image("img/b.png", alt: "no.png") voir https://example.org #image("c.png")
#figure(
  image(alt: "no.png", "d.png"),
  caption: [La loi (1 : image("no.png") $[0, 1[ "#" #image("e.png")$],
)
/* /* #image("no.png") */ #image("no.png") */ `#image("no.png")` \#image("no.png")
```typ
#image("no.png")
```
#box[#if true [#image("f.png")]] puis image("no.png") #{ "image(\"no.png\") //"; image("\u{e9}.png") }
"""


def notebook(*cells):
    listed = [
        {"cell_type": kind, "metadata": dict(*about), "source": text.splitlines(keepends=True)}
        for kind, text, *about in cells
    ]
    return json.dumps({"cells": listed, "metadata": {}, "nbformat": 4, "nbformat_minor": 4}, indent=1)


NOTEBOOK = notebook(
    ("markdown", "# Cours\n![](img/a.png) ![](attachment:no.png)\n```\nnever closed"),
    ("markdown", '<img src="é.png">\n\n```{figure} c.png\n```'),
    (
        "code",
        '# Image("no.png")\nprint("![](no.png)")\nplt.savefig("no.png")\nImage(filename="d.png", width=9)',
    ),
    ("code", "%%markdown\n![](e.png)"),
    ("raw", "![](no.png)"),
    ("raw", ".. image:: f.png", {"raw_mimetype": "text/restructuredtext"}),
)
SAMPLES = {
    "myst.md": (MYST, "z.png,img/a.png,b.png,c.svg,d.png,e.png,f.png,g.png,h.png,i.png"),
    "mkdocs.md": (MKDOCS, "a.png,b.png,c.png,mon schéma.png,e.png,f.png"),
    "obsidian.md": (OBSIDIAN, "a.png,b.png,c.png,d.png,e.png,f.png"),
    "n.rst": (RST, "img/a.png,img/b.png,mon schéma.png,d.svg,e.png,f.png,g.png,h.png"),
    "n.typ": (TYPST, "a.png,img/b.png,c.png,d.png,e.png,f.png,é.png"),
    "n.ipynb": (NOTEBOOK, "img/a.png,é.png,c.png,d.png,e.png,f.png"),
}
