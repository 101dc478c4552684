family: file
description: Your own files (path= a file, a folder or a glob; format=; optima=)
_target_: dcbench.families.file.File
