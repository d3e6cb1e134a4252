"""The report as one page, in parts that the workbench shares."""
