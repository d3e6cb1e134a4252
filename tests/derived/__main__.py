from .writing import GOLDEN, files

for name, text in files().items():
    (GOLDEN / name).parent.mkdir(exist_ok=True)
    (GOLDEN / name).write_text(text, newline="\n")
