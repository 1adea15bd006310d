import { serveTasks } from '@fhir-realms/core/node';
import { createTaskRunner } from './validation/run-task.js';

await serveTasks(createTaskRunner);
