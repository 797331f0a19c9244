# Compiles files into the server, as the table that server/assets.h declares.
set(asset_data "")
set(asset_rows "")
set(asset_files "")

macro(add_asset url file)
    string(MAKE_C_IDENTIFIER "pl_asset${url}" symbol)
    string(APPEND asset_data "PL_EMBED(${symbol}, \"${file}\");\n")
    string(APPEND asset_rows "    {\"${url}\", ${symbol}, ${symbol}_end},\n")
    list(APPEND asset_files "${file}")
endmacro()

add_asset(/openapi.yaml ${PROJECT_SOURCE_DIR}/openapi.yaml)

configure_file(cmake/asset_table.c.in asset_table.c @ONLY)
target_sources(server PRIVATE ${PROJECT_BINARY_DIR}/asset_table.c)
set_source_files_properties(${PROJECT_BINARY_DIR}/asset_table.c PROPERTIES
                            OBJECT_DEPENDS "${asset_files}")
