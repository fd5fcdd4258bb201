"""Tables from delimited text, workbooks and GIS layers."""
