"""What figures and clips share: outline, settings, themes, notation, texts and typesetting."""
