"""Recordings, speech engines and subtitles."""
