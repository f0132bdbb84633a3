"""All that goes to the network: image search, and the download of published ratings."""
