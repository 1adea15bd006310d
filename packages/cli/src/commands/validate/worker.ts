import { serveTasks } from '@fhir-realms/core/node';
import { createTaskRunner } from './run-task.js';

await serveTasks(createTaskRunner);
