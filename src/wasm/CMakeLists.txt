set(features -fwasm-exceptions -flto -msimd128 -mbulk-memory -mnontrapping-fptoint -msign-ext)
target_compile_options(smti PUBLIC ${features})

add_executable(core format_exports.cpp lesson_exports.cpp solver_exports.cpp from_js.cpp to_js.cpp)
target_link_libraries(core PRIVATE smti search cold embind)
compile_by_folder(core)

# Every visitor downloads the module, so only the code of the tightest loops is built for speed.
set(fast_folders "/(model|generate|search)/")
set(fast_files builder name_index packed_reader rows text tokenizer
  relaxation beliefs market stable_walk seating open_pairs)
list(JOIN fast_files | fast_files)
set(fast ${sources})
list(FILTER fast INCLUDE REGEX "/smti${fast_folders}|/(${fast_files})\\.cpp$")
list(REMOVE_ITEM sources ${fast})
set(search ${fast})
list(FILTER search INCLUDE REGEX /smti/search/)
list(REMOVE_ITEM fast ${search})
set_target_properties(smti PROPERTIES SOURCES "${fast}")

# A step is many small functions, and a call costs more in WebAssembly than the inliner assumes.
add_library(search OBJECT ${search})
target_link_libraries(search PRIVATE smti)
target_compile_options(search PRIVATE -mllvm -inline-threshold=1500 -ffp-contract=off)
compile_by_folder(search)

add_library(cold OBJECT ${sources})
target_link_libraries(cold PRIVATE smti)
target_compile_options(cold PRIVATE -Os -ffp-contract=off)
compile_by_folder(cold)
target_compile_options(core PRIVATE -Oz)

# Glue for the web that is handed its module runs in Node too, so one build serves both.
target_link_options(core PRIVATE ${features}
  -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
  -sALLOW_MEMORY_GROWTH -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile)
set_target_properties(core PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
