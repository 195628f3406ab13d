-- The guard of published runs must look in the schema that has them, which need not be public.
DO $$ BEGIN
  EXECUTE format('ALTER FUNCTION refuse_addition_to_published_run() SET search_path = %I, pg_temp', current_schema());
END $$;
