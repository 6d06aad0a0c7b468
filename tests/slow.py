"""The tests that take several seconds each, which `-m "not slow"` leaves out."""

WHOLLY = """
    engine/formats/xlsx/test_package_cases.py::test_every_command_reads_it
    engine/formats/xlsx/test_written_back.py::test_a_tab_over_the_cell_limit_stops_no_command
    engine/formats/xlsx/test_written_back.py::test_import_into_keeps_the_file_whole
    engine/reading/workbook/test_factors_tab.py::test_it_is_checked_and_listed_as_a_national_factor
    engine/reading/workbook/test_untidy_tabs.py::test_a_million_formatted_rows_are_not_read
    engine/writing/test_hidden_columns.py::test_stored_results_are_what_another_engine_calculates
    engine/writing/test_look.py::test_format_1_gets_the_new_pages_once
    engine/writing/test_workbook.py::test_a_formula_in_an_input_cell
    product/catalog/test_no_silent_quantity.py::test_a_quantity_moves_a_result_or_gives_a_finding
    product/catalog/test_published.py::test_every_published_line
    product/catalog/test_published.py::test_slovenia_in_one_call
    product/importers/balance/test_real_balances.py::test_seais_workbook_gives_35_years
    product/importers/submission/test_sectoral_published.py::test_published_totals
    product/importers/submission/test_submission.py::test_the_published_workbooks
    product/jobs/test_fill.py::test_spawned_processes
    product/jobs/test_merge.py::test_split_and_merged_is_the_original
    product/pages/test_pages.py::test_a_series_has_trends
    product/web/test_server.py::test_a_wheel_has_every_sample
    product/web/test_server.py::test_memory_is_flat_over_a_hundred_uploads
    product/web/test_server.py::test_stopping_in_the_middle_of_a_job_leaves_nothing
    product/web/test_server.py::test_the_next_server_removes_what_a_killed_one_left_and_nothing_else
    project/test_built_files.py::test_they_match_the_catalog
    project/test_docs.py::test_examples
""".split()  # noqa: SIM905

# These go through many cases, of which the first always runs.
AFTER_THE_FIRST_CASE = """
    engine/analysis/compare/test_changes.py::test_shares_add_up_and_change_sign
    engine/formats/excel_formulas/test_solver.py::test_every_formula_of_format_1
    engine/formats/test_file_kinds.py::test_a_line_that_has_no_place_is_kept
    engine/formats/xlsx/test_package_cases.py::test_filling_it_again_changes_nothing
    engine/formats/xlsx/test_package_cases.py::test_it_comes_back_whole_and_sound
    engine/reading/screen/test_reconcile.py::test_no_false_alarm
    engine/reading/workbook/test_untidy_tabs.py::test_a_change_to_the_reference_approach
    engine/reading/workbook/test_untidy_tabs.py::test_a_unit_written_into_the_form
    engine/writing/test_excel_limits.py::test_a_formula_at_the_limits_of_the_language
    engine/writing/test_excel_limits.py::test_a_list_scattered_by_subtotals
    engine/writing/test_look.py::test_no_tab_of_a_template_prints_under_7_points
    engine/writing/test_readable_formulas.py::test_visible_formulas_are_short
    engine/writing/test_workbook.py::test_text_stays_text
    product/importers/balance/test_random_balances.py::test_a_random_balance_gives_its_figures_back
    product/importers/submission/test_sectoral.py::test_random_nesting
    product/importers/weather/test_providers.py::test_a_mark_for_a_missing_value_is_a_gap
    product/importers/weather/test_providers.py::test_a_whole_year
    product/importers/weather/test_weather.py::test_a_whole_year
    product/importers/weather/test_weather.py::test_radiation_in_another_unit
    product/pages/test_opening.py::test_a_misleading_change_is_not_given
    product/results/test_records.py::test_an_export_is_a_values_table
    product/web/test_guards.py::test_a_broken_form
    project/test_frozen.py::test_it_opens_whole
""".split()  # noqa: SIM905
