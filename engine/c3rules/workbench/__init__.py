"""The workbench: the Python API in a browser on this machine."""
