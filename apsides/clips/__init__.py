"""Films a scene beat by beat, and joins the beats with their sound and subtitles."""
