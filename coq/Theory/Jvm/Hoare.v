(** A logic of total correctness for bytecode with loops and arrays. Stepping.v has its tactics. *)

From Coq Require Import Bool String List ZArith Lia.
From Plumbline Require Export Jvm.Fuel Jvm.Arrays.
Import ListNotations.

Definition postcondition := outcome -> heap -> Prop.
Notation frame := (list (N * value)).

Definition code_of (m : method) := let (_, _, body) := m in body.
Definition slots_of (m : method) := let (parameters, _, _) := m in parameters.
Definition is_void (m : method) := let (_, void, _) := m in void.

(** These two are inductive so that no conversion unfolds them, and with them a whole method. *)
Inductive yields (m : method) (arguments : list value) (h : heap) (Q : postcondition) : Prop :=
| Yields result after : ends m arguments h result after -> Q result after -> yields m arguments h Q.

(** From the instruction at [pc] on, the method ends as [Q] says. *)
Inductive from (m : method) (pc : nat) stack (locals : frame) (h : heap)
  (Q : postcondition) : Prop :=
| From fuel result after :
  perform fuel (code_of m) (drop pc (code_of m)) stack locals h = (result, after) ->
  result <> Stuck -> Q result after -> from m pc stack locals h Q.

(** The most common postcondition: this result, and the heap as it was. *)
Definition giving (h : heap) (expected : outcome) : postcondition :=
  fun result after => result = expected /\ after = h.

Lemma yields_reads m arguments h result :
  yields m arguments h (giving h result) -> reads m arguments h result.
Proof. now intros [? ? Hends [-> ->]]. Qed.

Lemma reads_yields m arguments h result (Q : postcondition) :
  reads m arguments h result -> Q result h -> yields m arguments h Q.
Proof. apply Yields. Qed.

Lemma yields_weaken m arguments h (P Q : postcondition) :
  yields m arguments h P -> (forall result after, P result after -> Q result after) ->
  yields m arguments h Q.
Proof. intros [result after Hends HP] HPQ. exists result after; auto. Qed.

(** A callee without loops or arrays. *)
Lemma yields_execute m arguments h result (Q : postcondition) :
  execute m arguments = result -> result <> Stuck -> Q result h -> yields m arguments h Q.
Proof. intros <- Hends. now apply reads_yields, execute_reads. Qed.

Lemma yields_from m arguments h Q :
  from m 0 [] (combine (slots_of m) arguments) h Q -> yields m arguments h Q.
Proof.
  destruct m. intros [fuel result after Hrun Hends HQ]. exists result after; [|exact HQ].
  split; [exact Hends | now exists fuel].
Qed.

Lemma drop_drop more count : forall c, drop more (drop count c) = drop (count + more) c.
Proof. induction count as [|count IH]; intros [| |]; cbn; auto. now destruct more. Qed.

Lemma drop_next pc c first rest skip :
  drop pc c = first -> drop 1 first = rest -> drop (skip + S pc) c = drop skip rest.
Proof. intros <- <-. rewrite !drop_drop. f_equal. lia. Qed.

Section Instruction.
Variables (m : method) (pc : nat) (rest : code) (locals : frame) (h : heap) (Q : postcondition).

Lemma from_step i stack : drop pc (code_of m) = Step i rest ->
  match step_on h i stack locals with
  | (Next skip stack locals, h) => from m (skip + S pc) stack locals h Q
  | (Exit Stuck, _) => False
  | (Exit result, h) => Q result h
  end -> from m pc stack locals h Q.
Proof.
  intros Hcode Hafter.
  assert (Hstep : forall fuel, perform (S fuel) (code_of m) (Step i rest) stack locals h =
    match step_on h i stack locals with
    | (Next skip stack locals, h) => perform fuel (code_of m) (drop skip rest) stack locals h
    | (Exit result, h) => (result, h)
    end) by (destruct i; reflexivity || contradiction).
  destruct (step_on h i stack locals) as [[skip stack' locals'|result] h'].
  - destruct Hafter as [fuel result after Hrun Hends HQ]. exists (S fuel) result after; auto.
    now rewrite Hcode, Hstep, <- (drop_next _ _ _ rest _ Hcode).
  - exists 1 result h'; [now rewrite Hcode, Hstep | now destruct result ..].
Qed.

Lemma from_restart target stack : drop pc (code_of m) = Step (Restart target) rest ->
  from m target stack locals h Q -> from m pc stack locals h Q.
Proof.
  intros Hcode [fuel result after Hrun Hends HQ]. exists (S fuel) result after; auto.
  now rewrite Hcode.
Qed.

(** What a caller goes on to do when its callee has ended. *)
Definition resume (void : bool) (below : list value) : postcondition := fun result after =>
  match result with
  | Returned v => from m (S pc) (if void then below else v :: below) locals after Q
  | _ => Q result after
  end.

Lemma from_call callee stack : drop pc (code_of m) = Call callee rest ->
  let count := length (slots_of callee) in
  yields callee (rev (firstn count stack)) h (resume (is_void callee) (skipn count stack)) ->
  from m pc stack locals h Q.
Proof.
  destruct callee as [parameters void body]. intros Hcode count.
  intros [[v|message|] middle [Hreturns [fuel Hcallee]] Hafter]; [| |contradiction];
    cbn in count, Hcallee, Hafter.
  - destruct Hafter as [more result after Hrun Hends HQ].
    exists (S (fuel + more)) result after; auto. rewrite Hcode. cbn [perform]. fold count.
    rewrite (more_fuel _ _ _ _ _ _ _ _ _ Hcallee) by (assumption || lia).
    rewrite (drop_next _ _ _ rest 0 Hcode eq_refl : drop (S pc) _ = _) in Hrun.
    apply (more_fuel _ _ _ _ _ _ _ _ _ Hrun Hends). lia.
  - exists (S fuel) (Thrown message) middle; auto. rewrite Hcode. cbn [perform]. fold count.
    now rewrite Hcallee.
Qed.
End Instruction.

(** * Loops *)

Definition included (fewer more : frame) :=
  forall slot v, lookup slot fewer = Some v -> lookup slot more = Some v.

Lemma included_store binding fewer more :
  included fewer more -> included (binding :: fewer) (binding :: more).
Proof. destruct binding as [s u]. intros Hincluded slot v. cbn. destruct (N.eqb s slot); auto. Qed.

Lemma step_on_included h i stack fewer more : included fewer more ->
  match step_on h i stack fewer with
  | (Next skip stack' fewer', h') =>
    exists more', step_on h i stack more = (Next skip stack' more', h') /\ included fewer' more'
  | (Exit result, h') => result = Stuck \/ step_on h i stack more = (Exit result, h')
  end.
Proof.
  intros Hincluded. destruct i; cbn [step_on step].
  all: try (destruct (lookup slot fewer) eqn:Hfound; [rewrite (Hincluded _ _ Hfound)|]).
  all: repeat match goal with
    | |- context [match ?x with _ => _ end] => is_var x; destruct x
    | |- context [if ?test then _ else _] => destruct test
    end; eauto using included_store.
Qed.

(** A variable that is never read may be forgotten. *)
Lemma from_fewer m pc stack fewer more h Q :
  included fewer more -> from m pc stack fewer h Q -> from m pc stack more h Q.
Proof.
  intros Hincluded [fuel result after Hrun Hends HQ]. exists fuel result after; auto.
  revert stack fewer more h Hincluded Hrun. generalize (drop pc (code_of m)).
  induction fuel as [|fuel IH]; intros [|i rest|[] rest] stack fewer more h Hincluded;
    cbn [perform]; auto.
  - assert (Hstep := step_on_included h i stack _ _ Hincluded).
    destruct (step_on h i stack fewer) as [[] h'].
    + destruct Hstep as (more' & -> & Hincluded'). destruct i; eauto.
    + destruct Hstep as [-> | ->]; destruct i; eauto; congruence.
  - destruct (perform fuel _ _ [] _ h) as [[] h']; eauto.
Qed.

(** The state of a loop is some [a], which gives its local variables and its heap. *)
Lemma from_loop {A} (locals : A -> frame) (memory : A -> heap) (invariant : A -> Prop)
  (measure : A -> Z) m pc Q :
  (forall a, invariant a ->
     (forall b, invariant b -> (0 <= measure b < measure a)%Z ->
       from m pc [] (locals b) (memory b) Q) ->
     from m pc [] (locals a) (memory a) Q) ->
  forall a, invariant a -> from m pc [] (locals a) (memory a) Q.
Proof.
  intros Hbody a. induction a as [a IH] using
    (well_founded_induction (Wf_nat.well_founded_ltof A (fun a => Z.to_nat (measure a)))).
  intros Ha. apply Hbody; [exact Ha|]. intros b Hb Hless.
  apply IH; [unfold Wf_nat.ltof; lia | exact Hb].
Qed.
