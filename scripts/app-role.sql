-- Gives Seolgye a role that is no superuser, and hands it whatever an earlier version made as one.
-- For psql, as the superuser, in Seolgye's database. It can be run again at any time.
\set ON_ERROR_STOP on
\set QUIET on
\getenv role APP_DB_USER
\getenv password APP_DB_PASSWORD

BEGIN;
SELECT format('CREATE ROLE %I', :'role') WHERE NOT EXISTS (SELECT FROM pg_roles WHERE rolname = :'role') \gexec
ALTER ROLE :"role" LOGIN PASSWORD :'password';
GRANT USAGE, CREATE ON SCHEMA public TO :"role";

-- REASSIGN OWNED refuses the superuser that made the cluster.
SELECT format('ALTER TABLE public.%I OWNER TO %I', tablename, :'role')
FROM pg_tables WHERE schemaname = 'public' AND tableowner <> :'role' \gexec
SELECT format('ALTER FUNCTION %s OWNER TO %I', oid::regprocedure, :'role')
FROM pg_proc WHERE pronamespace = 'public'::regnamespace AND pg_get_userbyid(proowner) <> :'role' \gexec
COMMIT;
