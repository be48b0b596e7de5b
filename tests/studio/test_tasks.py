"""The eight tasks, from the page to the disk, in Chromium at 1280×720."""

import io
import math
import re
import shutil
import wave
from zipfile import ZipFile

import av
import pytest
from PIL import Image
from pptx import Presentation
from selenium.webdriver import ActionChains, Keys

AWKWARD = '<img src=x onerror="window.ran=1"> & </script>$x$'


def test_browse_and_search_before_any_build(page):
    page.open(lang="en")
    assert page.one("nav [aria-current]").text == "Course"
    page.one("[type=search]").send_keys("APOGEE perigee vitesses echelle")
    assert [each.text for each in page.all(".card h3")] == ["Apogée et périgée"]
    page.picture(selector=".card[href$=elliptic-orbit] .plate")
    page.press(Keys.TAB, Keys.TAB, Keys.ENTER)
    page.one(".item h1", "Apogée et périgée")


def test_a_figure_follows_its_slider_and_its_words(page, studio):
    page.open("item/figure/elliptic-orbit")
    first, path = page.picture(), "figures/elliptic-orbit/eccentricity"
    page.type(path, "40 %")
    page.wait(lambda: studio.saved(path) == "40 %")
    second = page.picture(first)
    page.wait(lambda: page.one("[type=range]").get_attribute("value") == "0.4")
    page.one("[type=range]").send_keys(Keys.LEFT)
    page.wait(lambda: studio.saved(path) == 0.39)
    third = page.picture(second)

    page.type(path, "3 km")
    assert "longueur" in page.one(f'[data-path="{path}"] .fault', "Rien n’a été enregistré").text
    page.press(Keys.ESCAPE)
    assert (page.one("input.number").get_attribute("value"), studio.saved(path)) == ("0,39", 0.39)

    page.click("[role=tab]", "Textes")
    page.type("figures/elliptic-orbit/labels/apsis_A", "au plus loin")
    page.picture(third)
    page.wait(lambda: studio.saved("figures/elliptic-orbit/labels/apsis_A") == "au plus loin")
    page.click("#undo")
    page.wait(lambda: page.picture() == third)
    assert studio.saved("figures/elliptic-orbit") == {"eccentricity": 0.39}
    assert studio.file.read_text("utf-8").startswith('# Mon cours\nlang = "fr"   # la langue\n')


def test_a_clip_shows_any_beat_and_plays_a_draft(page, studio):
    page.open("item/clip/dot")
    last = page.picture()
    page.click(".beats button")
    page.picture(last)
    page.click("[role=tab]", "Textes")
    page.type("clips/dot/narration/first", "Voici.")
    page.wait(lambda: studio.saved("clips/dot/narration/first") == "Voici.")
    page.ask("window.ends = []")
    page.ask("document.querySelector('video').addEventListener('ended', () => ends.push(1))")
    page.click("button", "Voir un brouillon")
    page.wait(lambda: page.ask("ends.length") == 2)
    assert page.ask("document.querySelector('video').videoHeight") == 480
    page.click("a", "Ma voix")
    page.one(".prompter li", "Deux.")


def test_the_look_is_chosen_on_live_samples(page, studio, tmp_path):
    page.open("look")
    card, figure = ".samples > :first-child", ".samples > :last-child"
    plain, ours = page.picture(selector=card), page.picture(selector=figure)
    Image.new("RGB", (40, 40), "red").save(tmp_path / "lycée.bmp")
    page.browser.find_element("css selector", "[type=file]").send_keys(str(tmp_path / "lycée.bmp"))
    page.picture(plain, card)
    page.click("label", "Université")
    page.picture(ours, figure)
    page.one(".symbol", "φ")
    page.click("label", "Photocopie")
    page.click("label", "English")
    page.type("author", "MPSI 2")
    page.wait(lambda: studio.saved("author") == "MPSI 2")
    assert [studio.saved(key) for key in ("lang", "theme", "notation/preset")] == [
        "en",
        "print",
        "university",
    ]
    assert Image.open(studio.folder / studio.saved("logo")).getpixel((5, 5))[:3] == (255, 0, 0)


def test_an_exercise_gives_its_new_answers(page, studio):
    page.open("exercises/cosmic")
    page.type("data/cosmic/radius", "1000 km")
    page.type("data/cosmic/gravity", "2")
    page.wait(lambda: studio.saved("data/cosmic") == {"radius": "1000 km", "gravity": 2})
    # √(2 g R) = 2000 m/s
    page.wait(
        lambda: re.match(r"2,00\s×\s103", page.one("tr", "libération").find_element("tag name", "td").text)
    )


def test_chapters_and_items_are_chosen_and_ordered_and_a_variant_kept(page, studio):
    page.open("plan")
    page.one('[data-key="down figure/line"]').send_keys(Keys.ENTER)
    page.wait(lambda: studio.saved("chapters/mine/figures") == ["elliptic-orbit", "line"])
    page.one('[data-key="down figure/line"][aria-disabled=true]:focus')
    page.click('[data-key="remove figure/line"]')
    page.wait(lambda: not page.all('[data-line="figure/line"]'))
    lines = [page.one(f'[data-line="{name}"]') for name in ("satellites", "mine")]
    ActionChains(page.browser).drag_and_drop(*lines).perform()
    page.one('[data-key="up satellites"][aria-disabled=true]')
    page.click('[data-key="teach scattering"]')
    page.one('[data-line="scattering"]')
    page.click('[title^="Faire une variante de"]')
    page.press("Comète", Keys.ENTER)
    page.one(".item h1", "Comète")
    taught = {each["id"]: each["figures"] for each in studio.course()["chapters"] if each["taught"]}
    assert (list(taught), taught["mine"]) == (
        ["satellites", "mine", "scattering"],
        ["elliptic-orbit", "comete"],
    )


def test_the_plan_shows_a_proof_under_its_item(page, studio):
    studio.file.write_text('outline = ["satellites"]\n', encoding="utf-8")
    page.open("plan/satellites")
    page.one('[data-line*="/geostationary"] .proofs a', "L’orbite géostationnaire")


def test_a_typed_potential_shows_its_orbit(page, studio):
    page.open("orbit/kepler")
    kepler, before = page.picture(), studio.file.read_bytes()
    page.type("orbits/studio-trial/potential", "k r^2/2")
    fault = page.one("[data-path$=potential] .fault", "Constantes de la formule").text
    assert "--" not in fault and re.fullmatch(r"Une formule .* à partir de «\sk r\^2/2\s»\.", fault)
    page.type("orbits/studio-trial/let", "k = 1")
    page.one("dd", "3,142")  # a spring's radial period is π √(m/k)
    page.picture(kepler)
    assert studio.file.read_bytes() == before
    page.click("[data-key=keep]")
    page.press("Ressort", Keys.ENTER)
    page.one(".links [aria-current]", "Ressort")
    assert (studio.saved("orbits/ressort/potential"), studio.saved("orbits/ressort/let")) == (
        "k r^2/2",
        {"k": "1"},
    )


def test_dropped_measurements_ask_for_what_they_lack_and_join_the_course(page, studio, tmp_path):
    marks = [f"{2 * math.cos(step / 4):.4f};{math.sin(step / 4):.4f}" for step in range(26)]
    (tmp_path / "palet.csv").write_text("\n".join(["x (m);y (m)", *marks]))
    page.open("measure")
    page.browser.find_element("css selector", "[type=file]").send_keys(str(tmp_path / "palet.csv"))
    page.one(".plate .fault", "«\xa040 ms\xa0» dans la case «\xa0Durée entre deux lignes\xa0»")
    assert "--" not in page.one("main").text
    wanted = page.wait(lambda: page.all(".wanted label"))
    assert [each.text for each in wanted] == ["Durée entre deux lignes", "Colonnes"]
    page.type("measurements/studio-trial/interval", "250 ms")
    page.one("dd", "0,866")  # a = 2 and b = 1, so e = √3/2
    page.click("[data-key=keep]")
    page.press(Keys.ENTER)
    page.one("a", "Textes et téléchargement")
    assert studio.saved("measurements/palet") == {
        "file": "data-palet.csv",
        "interval": "250 ms",
        "title": "palet",
    }


def test_a_beat_is_recorded_heard_and_redone(page, studio):
    take = studio.folder / "voice/fr/dot/first.wav"

    def record():
        page.click("[data-key=record]")
        page.one(".prompter .now", "Un.")
        page.wait(lambda: page.ask("document.querySelector('video').ended"))
        page.click("button", "J’ai fini")
        page.one("[data-key=listen]")
        return take.read_bytes()

    page.open("voice/dot")
    first = record()
    with wave.open(io.BytesIO(first)) as sound:
        assert sound.getnframes() > sound.getframerate() and any(sound.readframes(10**6))
    page.click("[data-key=listen]")
    page.one(".prompter .now")
    page.one("button", "Refaire")
    assert record() != first
    page.click("[data-key=restore]")
    page.one("#toast", "La prise précédente est revenue")
    page.wait(lambda: take.exists() and take.read_bytes() == first)
    assert len(list(take.parent.glob(".previous/*"))) == 1 and not page.all(".fault:not(:empty)")


def test_the_synthetic_voice_says_a_sentence(page, studio):
    if not shutil.which("espeak-ng"):
        pytest.skip("espeak-ng is not installed")
    studio.file.write_text('voice = "espeak"\n' + studio.file.read_text("utf-8"), "utf-8")
    page.open("voice/dot")
    page.ask("""(() => { const play = Audio.prototype.play;
        Audio.prototype.play = function () { window.heard = this; return play.call(this); }; })()""")
    page.click('[data-key="say 0"]')
    assert 0.1 < page.wait(lambda: page.ask("window.heard?.ended && window.heard.duration")) < 2


def test_a_deck_comes_back_filled(page, tmp_path):
    page.open("deck")
    page.click('[data-key="{{figure:line}}"]')
    page.one("#toast", "Repère copié")
    deck = Presentation()
    deck.save(tmp_path / "vide.pptx")
    page.browser.find_element("css selector", "[type=file]").send_keys(str(tmp_path / "vide.pptx"))
    page.one(".errand .fault", "vide.pptx\u00a0» ne contient aucun repère")
    box = deck.slides.add_slide(deck.slide_layouts[6]).shapes.add_textbox(0, 0, 4_000_000, 2_000_000)
    box.text = page.ask("navigator.clipboard.readText()")
    deck.save(tmp_path / "Leçon 3.pptx")
    page.browser.find_element("css selector", "[type=file]").send_keys(str(tmp_path / "Leçon 3.pptx"))
    (shape,) = Presentation(page.download("Leçon 3-apsides.pptx")).slides[0].shapes
    assert shape.image.size[0] / shape.image.size[1] == pytest.approx(2, rel=0.01)


def test_items_are_downloaded_and_a_figure_copied(page):
    page.open("item/figure/line")
    page.click("button", "Copier l’image")
    page.one("#toast", "copiée")
    assert page.ask("navigator.clipboard.read().then(([item]) => item.types)") == ["image/png"]
    page.click("[role=tab]", "Télécharger")
    page.click("button", "PDF")
    assert page.download("line.pdf").read_bytes().startswith(b"%PDF")
    page.all("button", "SVG")[-1].click()
    assert ZipFile(page.download("line-steps.zip")).namelist() == ["line-step-1.svg", "line-step-2.svg"]
    page.open("item/clip/dot")
    page.click("[role=tab]", "Télécharger")
    page.click("button", "GIF")
    with av.open(page.download("dot.gif")) as gif:
        assert len(list(gif.decode(video=0))) > 2


def test_a_build_shows_its_progress_and_stops_while_the_page_stays_live(page, studio, gate):
    studio.arrange("outline", order=["aside", "mine"])
    page.open("build")
    for key in ("chapters mine", "outputs no", "outputs figures", "outputs proofs"):
        page.click(f'[data-key="{key}"]')
    page.click("[data-key=build]")
    assert re.search(r"figure\W+gate", page.one(".errand .hint", "gate").text)
    page.one(".errand [role=status]", "Encore")
    assert studio.post("picture", {"id": "elliptic-orbit"}).ok and studio.edit("title", "Pendant").ok
    page.click("[data-key=stop]")
    page.one(".errand", "Arrêté")
    (gate / "open").touch()
    page.click("[data-key=build]")
    page.one(".errand", "C’est prêt")
    page.click(".markers a", "Livret des figures")
    assert page.download("figures.pdf").read_bytes() == (studio.folder / "build/figures.pdf").read_bytes()
    assert "Pendant" in studio.get(page.one("a", "Ouvrir la galerie").get_dom_attribute("href")).text


def test_an_editors_change_is_picked_up_and_never_overwritten(page, studio):
    text = studio.file.read_text("utf-8")
    page.open("plan/mine")
    page.type("chapters/mine/title", "De la page", enter=False)
    studio.file.write_text(text.replace("Mon chapitre", "De l'éditeur"), "utf-8")
    page.one(".chapters a", "éditeur")
    page.press(Keys.ENTER)
    page.one(".fault", "entre-temps")
    assert studio.saved("chapters/mine/title") == "De l'éditeur"
    studio.file.write_text('title = "pas fini\n' + text, "utf-8")
    page.one("#banner", "ligne 1")
    studio.file.write_text(text, "utf-8")
    page.wait(lambda: not page.all("#banner"))


def test_a_teachers_text_stays_text_and_every_screen_fits_and_has_its_words(page, studio):
    places = {"title": None, "chapters/mine/title": "Mon chapitre", "clips/dot/title": "Un point"}
    for path, was in (places | {"clips/dot/caption": None, "clips/dot/narration/first": "Un."}).items():
        assert studio.edit(path, AWKWARD, was).ok
    screens = {"browse": "h1", "item/clip/dot": ".caption", "plan": ".lines a", "voice/dot": ".prompter li"}
    for screen, place in (screens | {"deck": ".markers button", "build": ".check"}).items():
        page.open(screen, "en")
        page.one(place, AWKWARD)
        assert page.ask("[window.ran, document.querySelector('[src=x]')]") == [None, None]
        assert page.ask("document.documentElement.scrollWidth <= innerWidth")
        assert not re.search(r"\b[a-z]+\.(?!pptx)[a-z_]{4,}\b", page.one("body").text.replace(AWKWARD, ""))
        nameless = """[...document.querySelectorAll("button, input, select, textarea")].filter((each) =>
            !(each.ariaLabel || each.labels.length || each.textContent || each.matches("[aria-labelledby]")))
        """
        assert page.ask(nameless) == []
